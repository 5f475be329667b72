/** How a source was understood. What does not apply to it is left out. */
export interface Description {
  /** Absent for data that is given as arrays or objects. Any delimited text is `csv`. */
  format?:
    | 'csv'
    | 'json'
    | 'npy'
    | 'esri'
    | 'grass'
    | 'surfer'
    | 'xlsx'
    | 'parquet'
    | 'arrow'
    | 'npz'
    | 'geotiff'
    | 'netcdf'
    | 'hdf5'
    | 'zarr';
  layout?: 'matrix' | 'records';
  /** The lines above the table, empty ones included. */
  skipRows?: number;
  headerRows?: number;
  labelColumns?: number;
  sheets?: string[];
  /** Those with two or more dimensions. */
  variables?: string[];
  /** Of the variable that `value` picks. */
  dimensions?: { name: string; length: number; type: 'number' | 'time' | 'text' }[];
  fields?: { name: string; type: 'number' | 'time' | 'text' }[];
}
