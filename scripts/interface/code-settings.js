// What the code that reads attributes does with them, to hold the documented defaults and keywords against.
import ts from 'typescript';

const READERS = ['readKeyword', 'readKeywords', 'readNumber'];
/** The attributes of a package may also be read in these. */
const SHARED_PACKAGES = ['core', 'data', 'chart', 'heat-map'];

const packageOf = (node) => /packages\/([^/]+)\//.exec(node.getSourceFile().fileName)?.[1];

/** Every syntax node of the packages that passes a test. */
export function findNodes(program, test) {
  const found = [];
  const visit = (node) => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'))
    .forEach(visit);
  return found;
}

export const isFallback = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;

/** The attributes that a reader's first argument stands for: `${name}-type` is both `x-type` and `y-type`. */
function attributesIn(argument) {
  if (ts.isStringLiteral(argument)) return [argument.text];
  const isOfAxis = ts.isTemplateExpression(argument) && argument.head.text === '';
  return isOfAxis ? ['x', 'y'].map((axis) => axis + argument.templateSpans[0].literal.text) : [];
}

/** Each call such as `readKeyword('legend', …, KEYWORDS) ?? 'gradient'`. */
function readingsIn(program) {
  const checker = program.getTypeChecker();
  const isReader = (node) => ts.isCallExpression(node) && READERS.includes(node.expression.getText());
  return findNodes(program, isReader).map((call) => {
    const result = checker.getNonNullableType(checker.getTypeAtLocation(call));
    const type = checker.isArrayType(result) ? checker.getTypeArguments(result)[0] : result;
    const hasFallback = isFallback(call.parent) && call.parent.left === call;
    return {
      home: packageOf(call),
      attributes: attributesIn(call.arguments[0]),
      keywords: (type.isUnion() ? type.types : [type]).flatMap((each) => (each.isStringLiteral() ? each.value : [])),
      fallback: hasFallback ? checker.getTypeAtLocation(call.parent.right).value : undefined,
    };
  });
}

/** Throws if the code falls back on another default than the documented one, or takes a keyword that is not listed. */
export function checkSettings({ elements, definitions }, program) {
  const members = elements.flatMap((element) => element.members).filter(({ attribute }) => attribute);
  const keywordsOf = ({ type }) =>
    [type, ...definitions.flatMap(({ name, alternatives = [] }) => (type.includes(name) ? alternatives : []))].join();
  const problems = readingsIn(program).flatMap(({ home, attributes, keywords, fallback }) => {
    const homes = SHARED_PACKAGES.includes(home) ? SHARED_PACKAGES : [home];
    const read = members.filter(
      (each) => attributes.includes(each.attribute) && homes.includes(packageOf(each.declaration)),
    );
    if (read.length === 0) return [];
    const unlisted = keywords.filter((keyword) => !read.some((each) => keywordsOf(each).includes(`'${keyword}'`)));
    const misstated = fallback === undefined ? [] : read.filter((each) => !each.default?.startsWith(`\`${fallback}\``));
    return [
      ...unlisted.map((keyword) => `${attributes[0]} takes '${keyword}', which its type does not list.`),
      ...misstated.map(
        (each) => `${each.attribute} falls back on ${fallback}, but its default is given as ${each.default}.`,
      ),
    ];
  });
  if (problems.length > 0) throw new Error([...new Set(problems)].join('\n'));
}
