// Not from baseui.
const Button = ({ kind }: { kind: string }) => <button className={kind} />;

export const Plain = () => <Button kind="primary" />;
