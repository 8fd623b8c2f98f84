export default function Colours({ count }) {
  return (
    <select>
      <option value="">Pick one of {count}</option>
      <option>Dark red</option>
    </select>
  );
}
