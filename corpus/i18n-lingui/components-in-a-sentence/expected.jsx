import { Trans, useLingui } from "@lingui/react/macro";
import { Button, Modal, Select, Time } from "./kit";

export const Archived = ({ note, restore }) => {
  const { t } = useLingui();
  return (
    <div>
      <p>
        <Trans>
          Archived by {note.author}{" "}
          <Time value={note.day} /> ago
        </Trans>
      </p>
      <p>
        <Trans>
          <Button onClick={() => Modal.confirm({ title: t`Restore it?`, okType: "Danger", onOk: restore })}>Click here</Button>{" "}
          to restore it.
        </Trans>
      </p>
      <Select.Option value="all">{t`All notes`}</Select.Option>
      <small>{t`Version ${note.version}`}</small>
    </div>
  );
};
