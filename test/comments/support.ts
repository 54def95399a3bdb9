import { FileParser } from "../../src/scan/parser.js";
import { settingsOf } from "../../src/scan/settings.js";

export const parse = (source, path = "a.c", config = {}) =>
  new FileParser(settingsOf("/", "/", config)).parse(path, Buffer.from(source));
export const todosIn = (...args) => parse(...args).todos.map(({ todo }) => todo);
export const titlesIn = (...args) => todosIn(...args).map(({ title }) => title);
