import { BaseProvider, DarkTheme, LightTheme } from "baseui";
import type { ReactNode } from "react";

export const Themed = ({ dark, children }: { dark: boolean; children: ReactNode }) => (
  <BaseProvider theme={dark ? DarkTheme : LightTheme}>{children}</BaseProvider>
);
