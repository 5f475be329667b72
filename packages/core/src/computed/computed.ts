// Loaded only for formulas, derived fields and queries.
export { applyFormulas, sampleFormula } from './matrix-formulas.ts';
export { summarizeField } from './query.ts';
export { calculatorFor } from './table-formulas.ts';
