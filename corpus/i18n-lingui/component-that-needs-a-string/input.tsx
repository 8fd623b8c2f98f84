const Shout = ({ children }: { children: string }) => <b>{children.toUpperCase()}</b>;

export const Warning = () => <Shout>Mind the gap</Shout>;
