// The script inside a saved page whose data is HDF5 or NetCDF-4.
import '@heat-map/formats/hdf5';
import '@heat-map/heat-map';
import '@heat-map/surface';
