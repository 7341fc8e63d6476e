// The files that a case carries.

/** Keeps a file's text in the case, with what was assumed about its encoding. Without a text it removes the file. */
export function carry(content, name, { text, assumed } = {}) {
  for (const [section, value] of [["files", text], ["assumed_encodings", assumed || undefined]]) {
    if (value === undefined) delete content[section]?.[name];
    else content[section] = { ...content[section], [name]: value };
  }
}
