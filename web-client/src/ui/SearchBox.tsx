import type { Signal } from "@preact/signals";

interface Props {
  label: string;
  placeholder?: string;
  /** Gets what is typed. */
  text: Signal<string>;
}

/** At the end of a row. */
export const SearchBox = ({ label, placeholder = label, text }: Props) => (
  <input
    class="push"
    type="search"
    aria-label={label}
    placeholder={placeholder}
    onInput={({ currentTarget }) => {
      text.value = currentTarget.value;
    }}
  />
);
