import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";

export function Confirm({ open = false, close }: { open?: boolean; close?: () => void }) {
  return (
    <Dialog open={open} onOpenChange={() => close?.()}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Delete it?</DialogTitle>
          <DialogContent>This cannot be undone.</DialogContent>
          <DialogActions>
            <Button appearance="subtle" onClick={close}>
              Cancel
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
