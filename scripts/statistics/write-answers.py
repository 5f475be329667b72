"""Writes packages/data/test/statistics.json: made-up data, and what pandas and SciPy make of it.

Needs Debian's python3-pandas and python3-scipy. Run it from the project's folder.
"""
import json

import numpy as np
import pandas as pd
from scipy import ndimage, stats
from scipy.cluster import hierarchy

random = np.random.default_rng(18)


def plain(values):
    """Nested lists of 12 digits, with null for what is missing."""
    if np.ndim(values) > 0:
        return [plain(each) for each in np.asarray(values, dtype=float)]
    return float(f'{values:.12g}') if np.isfinite(values) else None


def correlations():
    common = random.normal(size=40)
    table = pd.DataFrame({
        'name': [f'item {index}' for index in range(40)],
        'rising': common + random.normal(size=40) * 0.3,
        'falling': -np.exp(common) + random.normal(size=40),
        'tied': np.round(common),
        'far': 1e7 + random.normal(size=40),
        'flat': 2.0,
    }).round(3)
    table.loc[[3, 7, 20], 'rising'] = np.nan
    table.loc[[7, 11, 12, 30], 'tied'] = np.nan
    answers = {method: plain(table.corr(method, numeric_only=True)) for method in ['pearson', 'spearman']}
    return {'csv': table.to_csv(index=False), **answers}


def aggregates():
    table = pd.DataFrame({
        'x': random.choice(list('abcd'), 60, p=[0.5, 0.3, 0.15, 0.05]),
        'y': random.choice(list('pqr'), 60),
        'v': random.integers(0, 8, 60) / 2,
    })
    table.loc[[5, 9, 33], 'v'] = np.nan
    groups = table.dropna().groupby(['y', 'x']).v
    answers = {name: groups.agg(name) for name in ['mean', 'count', 'sum', 'min', 'max', 'median', 'first', 'last', 'std']}
    answers['distinct'] = groups.nunique()
    answers['mode'] = groups.agg(lambda values: values.mode().iloc[0])
    answers.update({f'{percent}%': groups.quantile(percent / 100) for percent in [0, 12.5, 95, 100]})
    return {'csv': table.to_csv(index=False), 'answers': {name: plain(each.unstack()) for name, each in answers.items()}}


def normalizations():
    rows = np.round(random.gamma(2, 5, (4, 5)), 2)
    rows[1, 2] = np.nan
    answers = {'total': rows / np.nansum(rows)}
    for name, axis in [('row', 1), ('column', 0)]:
        low, high = np.nanmin(rows, axis, keepdims=True), np.nanmax(rows, axis, keepdims=True)
        answers[name] = rows / np.nansum(rows, axis, keepdims=True)
        answers[f'{name}-zscore'] = stats.zscore(rows, axis, ddof=1, nan_policy='omit')
        answers[f'{name}-range'] = (rows - low) / (high - low)
    return {'rows': plain(rows), 'answers': {name: plain(each) for name, each in answers.items()}}


def clusters():
    rows = np.round(random.normal(size=(23, 6)) + random.integers(0, 3, (23, 1)), 4)
    cases = []
    for method in ['average', 'complete', 'single', 'ward']:
        for distance in ['euclidean'] if method == 'ward' else ['euclidean', 'correlation', 'manhattan', 'cosine']:
            metric = 'cityblock' if distance == 'manhattan' else distance
            trees = {'y': hierarchy.linkage(rows, method, metric), 'x': hierarchy.linkage(rows.T, method, metric)}
            answers = {axis: {'linkage': plain(tree), 'leaves': hierarchy.leaves_list(tree).tolist()} for axis, tree in trees.items()}
            cases.append({'method': method, 'distance': distance, **answers})
    return {'rows': plain(rows), 'cases': cases}


def densities():
    x = np.round(np.concatenate([random.normal(0, 1, 40), random.normal(4, 0.5, 20)]), 3)
    y = np.round(x * 3 + random.normal(50, 6, 60), 3)
    weight = random.integers(1, 9, 60)
    # The centres of 20 × 16 cells over -4…8 and 30…78.
    across, down = np.arange(20) * 0.6 - 3.7, np.arange(16) * 3 + 31.5

    def estimate(weights, bandwidths=None):
        if not bandwidths:
            bandwidths = np.sqrt(np.diag(stats.gaussian_kde([x, y], weights=weights).covariance))
        kernels = [stats.norm.pdf(at[:, None], points, sigma) for at, points, sigma in zip([across, down], [x, y], bandwidths)]
        return plain((kernels[1] * weights) @ kernels[0].T / weights.sum())

    ones = np.ones(60)
    counts = np.histogram2d(y, x, [8, 10], [[30, 78], [-4, 8]])[0]
    return {
        'points': {'x': plain(x), 'y': plain(y), 'weight': plain(weight)},
        'scott': estimate(ones),
        'weighted': estimate(weight),
        'given': estimate(ones, [0.5, 2.5]),
        'blurred': {sigma: plain(ndimage.gaussian_filter(counts, sigma)) for sigma in [1.5, 6]},
    }


answers = {each.__name__: each() for each in [correlations, aggregates, normalizations, clusters, densities]}
with open('packages/data/test/statistics.json', 'w') as file:
    json.dump(answers, file, separators=(',', ':'))
    file.write('\n')
