// A function has no instance and is no type. This step looks through the whole project for code that needs a component
// to be a class, and holds back the file that declares it. It changes nothing.
import type { TsMorphTransform } from "likewise-codemod";
import { Node, SyntaxKind, type PropertyAccessExpression, type SourceFile } from "ts-morph";
import { defaultsReadFromElements } from "./element-props.ts";
import { keptHandlers } from "./kept-handlers.ts";
import { classFinder, isComponentClass } from "./resolve.ts";

interface Need {
  /** The expression or type that names the component. */
  name: Node;
  how: string;
  hint: string;
}

const BY_REF = "Keep the class, or use forwardRef and useImperativeHandle for what its users call.";
const AS_CLASS = "Change that code first, so that it only renders the component.";

const CLASSES: SyntaxKind[] = [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression];

/** ts-morph makes an object for each node that is asked for, so a kind is sought only where the text suggests it. */
const SIGNS: [RegExp, ...SyntaxKind[]][] = [
  [
    /\bref\s*=|\.(?:instance|getInstance|state|setState)\(|DOM\.render|IntoDocument/i,
    SyntaxKind.JsxOpeningElement,
    SyntaxKind.JsxSelfClosingElement,
  ],
  [/createElement/, SyntaxKind.CallExpression],
  [/extends/, SyntaxKind.ExpressionWithTypeArguments],
  [/new /, SyntaxKind.NewExpression],
  [/[:<]/, SyntaxKind.TypeReference],
  [/instanceof/, SyntaxKind.BinaryExpression],
  [/\.(?:prototype|defaultProps|contextType)/, SyntaxKind.PropertyAccessExpression],
];

const step: TsMorphTransform = ({ project, files, root, markResidual }) => {
  const classes = files.flatMap((file) =>
    CLASSES.flatMap((kind) => file.getDescendantsOfKind(kind)).filter(isComponentClass),
  );
  if (classes.length === 0) return;
  // Only names are resolved, which needs no library of types.
  project.compilerOptions.set({ noLib: true, types: [] });
  const classesBehind = classFinder(classes);
  const placeOf = (node: Node): string =>
    `${node
      .getSourceFile()
      .getFilePath()
      .slice(root.length + 1)}:${node.getStartLineNumber()}`;

  const held = new Set<Node>();
  for (const { name, how, hint } of project.getSourceFiles().flatMap(needsIn)) {
    for (const found of classesBehind(name)) {
      if (!held.has(found)) markResidual(found, `The class ${how} at ${placeOf(name)}`, { hint, blocking: true });
      held.add(found);
    }
  }
  const defaultsRead = defaultsReadFromElements(project.getSourceFiles());
  for (const found of classes.filter((one) => !held.has(one))) {
    const key = defaultsRead(found);
    if (!key) continue;
    const reason = `The project reads ${key} from elements' props, where a function's default would not show`;
    markResidual(found, reason, {
      hint: "Give the default there too, if the element may be this one.",
      blocking: true,
    });
  }
  for (const { attribute, keeper } of classes.filter((one) => !held.has(one)).flatMap(keptHandlers)) {
    const reason = `The first ${attribute.getNameNode().getText()} is kept at ${placeOf(keeper)}, where a closure would go stale`;
    markResidual(attribute, reason, {
      hint: "Pass a function that calls the current one through a ref.",
      blocking: true,
    });
  }
};
export default step;

function needsIn(file: SourceFile): Need[] {
  const text = file.getFullText();
  const inspects = /(?<!this)\.(?:instance|getInstance|state|setState)\(/.test(text);
  const kinds = SIGNS.flatMap(([sign, ...some]) => (sign.test(text) ? some : []));
  return kinds
    .flatMap((kind): Node[] => file.getDescendantsOfKind(kind))
    .flatMap((node) => needAt(node, inspects) ?? []);
}

/** `inspects`: the file looks into rendered instances, as tests with Enzyme do. */
function needAt(node: Node, inspects: boolean): Need | undefined {
  const byRef = (name: Node): Need => ({ name, how: "is reached by a ref", hint: BY_REF });
  const asClass = (name: Node, how: string): Need => ({ name, how, hint: AS_CLASS });

  if (Node.isJsxOpeningElement(node) || Node.isJsxSelfClosingElement(node)) {
    const name = node.getTagNameNode();
    if (/^[a-z][\w-]*$/.test(name.getText())) return undefined;
    if (node.getAttribute("ref")) return byRef(name);
    return inspects || isRenderedForInstance(node) ? asClass(name, "may have its instance used") : undefined;
  }
  if (Node.isCallExpression(node) && node.getExpression().getText().endsWith("createElement")) {
    const [name, props] = node.getArguments();
    return name && Node.isObjectLiteralExpression(props) && props.getProperty("ref") ? byRef(name) : undefined;
  }
  if (Node.isExpressionWithTypeArguments(node)) return asClass(node.getExpression(), "is extended");
  if (Node.isNewExpression(node)) return asClass(node.getExpression(), "is made with new");
  if (Node.isTypeReference(node)) return asClass(node.getTypeName(), "is used as a type");
  if (Node.isBinaryExpression(node) && node.getOperatorToken().isKind(SyntaxKind.InstanceOfKeyword)) {
    return asClass(node.getRight(), "is tested with instanceof");
  }
  if (Node.isPropertyAccessExpression(node) && /^(?:prototype|defaultProps|contextType)$/.test(node.getName())) {
    return isSetBesideClass(node) ? undefined : asClass(node.getExpression(), `has its ${node.getName()} used`);
  }
  return undefined;
}

/** `const instance = ReactDOM.render(<Name />, node)` */
function isRenderedForInstance(tag: Node): boolean {
  const call = (Node.isJsxOpeningElement(tag) ? tag.getParent() : tag).getParent();
  if (!Node.isCallExpression(call) || Node.isExpressionStatement(call.getParent())) return false;
  return /(?:DOM\.render|renderIntoDocument)$/i.test(call.getExpression().getText());
}

/** `Name.defaultProps = ...` in the block that declares the class is the transform's to move. */
function isSetBesideClass(access: PropertyAccessExpression): boolean {
  const assignment = access.getParent();
  if (access.getName() === "prototype" || !Node.isBinaryExpression(assignment) || assignment.getLeft() !== access)
    return false;
  const block = assignment.getParentIfKind(SyntaxKind.ExpressionStatement)?.getParent();
  const declarations = access.getExpression().getSymbol()?.getDeclarations() ?? [];
  return declarations.some((declaration) => {
    if (!Node.isVariableDeclaration(declaration))
      return Node.isClassDeclaration(declaration) && declaration.getParent() === block;
    // A wrapper's own defaultProps stay where they are.
    return declaration.getVariableStatement()?.getParent() === block;
  });
}
