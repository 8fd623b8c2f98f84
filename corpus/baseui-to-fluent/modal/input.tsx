import { Modal, ModalBody, ModalButton, ModalFooter, ModalHeader } from "baseui/modal";

export function Confirm({ open = false, close }: { open?: boolean; close?: () => void }) {
  return (
    <Modal isOpen={open} onClose={close}>
      <ModalHeader>Delete it?</ModalHeader>
      <ModalBody>This cannot be undone.</ModalBody>
      <ModalFooter>
        <ModalButton kind="tertiary" onClick={close}>
          Cancel
        </ModalButton>
      </ModalFooter>
    </Modal>
  );
}
