import { memo } from "react";
import { Spinner } from "baseui/spinner";

export const Busy = memo(Spinner);
