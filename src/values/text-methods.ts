import { HOLE, hasHole, knownEnd, knownParts, knownStart } from '../holes';
import { matchesAllFrom, regexStarts } from '../syntax/regex';
import type { CallSite } from './calls';
import { newList } from './objects';
import { asText, concatenate, joinTexts, knownText, literalText, sliceText } from './text';
import { mapValue } from './union';
import {
  FALSE,
  TRUE,
  computed,
  primitive,
  stepInto,
  unknown,
  type Single,
  type Text,
  type Value,
} from './value';

/** `'/posts/[id]'.replace('[id]', id)`. Regular expressions are the user's code, and are never run. */
function replace(whole: Text, search: string, all: boolean, { args, node }: CallSite): Value {
  // The search may be found inside a hole too, which is then no longer what it was.
  const pieces = whole.pieces.map((piece) =>
    piece.text === HOLE ? { ...piece, hole: unknown(piece.node) } : piece,
  );
  const subject = { ...whole, pieces };
  const filling = ('arguments' in node ? node.arguments[1] : undefined) ?? node;
  return mapValue(args()[1] ?? unknown(node), node, (replacement) => {
    if (replacement.kind === 'text' && replacement.text.includes('$')) return unknown(node);
    const parts: Text[] = [];
    let from = 0;
    let found = subject.text.indexOf(search);
    while (found >= 0) {
      parts.push(sliceText(subject, from, found, node), asText(replacement, filling));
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

/** Whether an anchored regular expression cannot match a text, to judge by how both start. */
function neverMatches(regex: Value, subject: Single): boolean {
  const node = regex.kind === 'unknown' ? regex.node : undefined;
  const starts = node && regexStarts(node);
  if (!starts || subject.kind !== 'text') return false;
  const text = subject.text.toLowerCase();
  return starts.every((start) => search(text, 'startsWith', start.toLowerCase()) === false);
}

export function callRegexMethod(regex: Single, name: string, call: CallSite): Value | undefined {
  if (name !== 'test' || regex.kind !== 'unknown' || regex.node.type !== 'Literal')
    return undefined;
  const { args, node, frame } = call;
  return mapValue(args()[0] ?? unknown(node), node, (subject) => {
    if (subject.kind === 'unknown') return computed(name, [subject], node, frame);
    if (subject.kind === 'text' && matchesAllFrom(regex.node, knownStart(subject.text)))
      return TRUE;
    return neverMatches(regex, subject) ? FALSE : stepInto(regex, call, node);
  });
}

export function callTextMethod(subject: Text, name: string, call: CallSite): Value {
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
    case 'includes': {
      const found = alone && sought !== undefined ? search(text, name, sought) : undefined;
      if (found !== undefined) return primitive(found);
      return alone ? computed(name, [subject, ...args], node, frame) : unknown(node);
    }
    case 'match':
      return args[0] && neverMatches(args[0], subject) ? primitive(null) : unknown(node);
  }
  if (hasHole(text)) return unknown(node);
  if (name === 'toLowerCase' || name === 'toUpperCase' || name === 'trim') {
    return text[name]() === text ? subject : literalText(text[name](), node);
  }
  if (name === 'indexOf' && alone && sought !== undefined) return primitive(text.indexOf(sought));
  if (name === 'split' && alone && sought) {
    const parts = text.split(sought).map((part) => literalText(part, node));
    return newList(parts, node, frame.isInterpreted);
  }
  return unknown(node);
}
