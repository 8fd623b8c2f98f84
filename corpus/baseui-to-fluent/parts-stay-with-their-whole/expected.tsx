import { Button } from "@fluentui/react-components";
import { FormControl } from "baseui/form-control";
import { Input } from "baseui/input";
import { Modal, ModalBody, ModalHeader } from "baseui/modal";

export const Rename = ({ problem, close }: { problem?: string; close: () => void }) => (
  <Modal isOpen onClose={close}>
    <ModalHeader $style={{ color: "red" }}>Rename</ModalHeader>
    <ModalBody>
      <FormControl label="Name" error={problem}>
        <Input clearable />
      </FormControl>
      <Button onClick={close} appearance="primary">Done</Button>
    </ModalBody>
  </Modal>
);
