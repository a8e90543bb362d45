import type { ReactNode } from 'react';

export function Checkbox({
  label,
  checked,
  isMixed = false,
  onChange,
}: {
  label: string;
  checked: boolean;
  /** Some of what it stands for is ticked. */
  isMixed?: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="checkbox">
      <input
        ref={(box) => void (box && Object.assign(box, { indeterminate: isMixed }))}
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
