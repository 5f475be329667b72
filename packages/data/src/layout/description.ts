/** How a source was understood. Fields that do not apply to it are left out. */
export interface Description {
  /** The file's format. Any delimited text is `csv`. Absent for data that is given as arrays or objects. */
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
  /** How the table is arranged. */
  layout?: 'matrix' | 'records';
  /** How many lines come before the table, counting empty ones. */
  skipRows?: number;
  /** How many rows are headings. */
  headerRows?: number;
  /** How many columns hold the rows' labels. */
  labelColumns?: number;
  /** The names of a workbook's sheets. */
  sheets?: string[];
  /** The names of the file's variables that have two or more dimensions. */
  variables?: string[];
  /** The dimensions of the variable that `value` picks. */
  dimensions?: { name: string; length: number; type: 'number' | 'time' | 'text' }[];
  /** The table's fields. */
  fields?: { name: string; type: 'number' | 'time' | 'text' }[];
}
