import { toast } from "sonner";

export function useSave(store: { save: () => void }) {
  return () => {
    store.save();
    console.log("Saved the draft");
    toast.success("Your draft is saved");
  };
}
