import { Button, Modal, Select, Time } from "./kit";

export const Archived = ({ note, restore }) => (
  <div>
    <p>
      Archived by {note.author}{" "}
      <Time value={note.day} /> ago
    </p>
    <p>
      <Button onClick={() => Modal.confirm({ title: "Restore it?", okType: "Danger", onOk: restore })}>Click here</Button>{" "}
      to restore it.
    </p>
    <Select.Option value="all">All notes</Select.Option>
    <small>{`Version ${note.version}`}</small>
  </div>
);
