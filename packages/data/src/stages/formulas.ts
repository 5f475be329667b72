// Loaded only for formulas, derived fields and queries.
export { applyFormulas, sampleFormula } from '../transforms/formulas/matrix-formulas.ts';
export { summarizeField } from '../transforms/formulas/query.ts';
export { calculatorFor } from '../transforms/formulas/table-formulas.ts';
