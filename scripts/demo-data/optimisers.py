"""Writes demo/data/optimisers.csv: the steps of two of SciPy's methods on Rosenbrock's function."""
from scipy.optimize import minimize, rosen

STARTS = {"Nelder-Mead": (-1.6, 2.2), "BFGS": (-0.8, -0.7)}

with open("demo/data/optimisers.csv", "w") as table:
    table.write("method,x,y\n")
    for method, start in STARTS.items():
        for x, y in minimize(rosen, start, method=method, options={"return_all": True}).allvecs:
            table.write(f"{method},{x:.4f},{y:.4f}\n")
