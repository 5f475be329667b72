// Loaded only for formulas, derived fields and queries.
export { formulaField } from '../transforms/formulas/formula-field.ts';
export { applyFormulas, withFormulaLabels } from '../transforms/formulas/matrix-formulas.ts';
export { summarizeField } from '../transforms/formulas/query.ts';
export { calculatorFor } from '../transforms/formulas/table-formulas.ts';
