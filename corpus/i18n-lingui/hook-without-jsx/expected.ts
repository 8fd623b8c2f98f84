import { toast } from "sonner";
import { useLingui } from "@lingui/react/macro";

export function useSave(store: { save: () => void }) {
  const { t } = useLingui();
  return () => {
    store.save();
    console.log("Saved the draft");
    toast.success(t`Your draft is saved`);
  };
}
