/** How a source was understood. What does not apply to it is left out. */
export interface Description {
  /** Absent for data that is given as arrays or objects. Any delimited text is `csv`. */
  format?: 'csv' | 'json' | 'npy' | 'esri' | 'grass' | 'surfer';
  layout?: 'matrix' | 'records';
  /** The lines above the table, empty ones included. */
  skipRows?: number;
  headerRows?: number;
  labelColumns?: number;
  fields?: { name: string; type: 'number' | 'time' | 'text' }[];
}
