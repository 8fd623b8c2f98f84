import { Button, type ButtonProps } from "baseui/button";

export const Quiet = (props: ButtonProps) => <Button kind="tertiary" {...props} />;
