import { hasHole, knownEnd, knownParts, knownStart } from '../holes';
import type { Call } from './calls';
import { newList } from './objects';
import { verdict } from './operators';
import { asText, concatenate, joinTexts, knownText, literalText, sliceText } from './text';
import { mapValue } from './union';
import { primitive, unknown, type Text, type Value } from './value';

/** `'/posts/[id]'.replace('[id]', id)`. Regular expressions are the user's code, and are never run. */
function replace(subject: Text, search: string, all: boolean, { args, node }: Call): Value {
  return mapValue(args()[1] ?? unknown(node), node, (replacement) => {
    if (replacement.kind === 'text' && replacement.text.includes('$')) return unknown(node);
    const parts: Text[] = [];
    let from = 0;
    let found = subject.text.indexOf(search);
    while (found >= 0) {
      parts.push(sliceText(subject, from, found, node), asText(replacement, node));
      from = found + search.length;
      found = all ? subject.text.indexOf(search, from) : -1;
    }
    return joinTexts([...parts, sliceText(subject, from, subject.text.length, node)], node);
  });
}

/** Searches that the known part of a text can settle. */
function search(text: string, name: string, sought: string): boolean | undefined {
  const whole = !hasHole(text);
  if (name === 'includes') {
    return knownParts(text).some((part) => part.includes(sought)) || (whole ? false : undefined);
  }
  const known = name === 'startsWith' ? knownStart(text) : knownEnd(text);
  const fits = (a: string, b: string): boolean =>
    name === 'startsWith' ? a.startsWith(b) : a.endsWith(b);
  return fits(known, sought) || (!whole && fits(sought, known) ? undefined : false);
}

export function callTextMethod(subject: Text, name: string, call: Call): Value {
  const { node, frame } = call;
  const { text } = subject;
  const args = call.args();
  const sought = knownText(args[0]);
  const alone = args.length === 1;
  switch (name) {
    case 'toString':
      return subject;
    case 'concat':
      return concatenate(
        [subject, ...args].map((value) => ({ value, node })),
        node,
      );
    case 'replace':
    case 'replaceAll':
      return sought ? replace(subject, sought, name === 'replaceAll', call) : unknown(node);
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return verdict(alone && sought !== undefined ? search(text, name, sought) : undefined, node);
  }
  if (hasHole(text)) return unknown(node);
  if (name === 'toLowerCase' || name === 'toUpperCase' || name === 'trim') {
    return text[name]() === text ? subject : literalText(text[name](), node);
  }
  if (name === 'indexOf' && alone && sought !== undefined) return primitive(text.indexOf(sought));
  if (name === 'split' && alone && sought) {
    const parts = text.split(sought).map((part) => literalText(part, node));
    return newList(parts, true, node, frame.live);
  }
  return unknown(node);
}
