import { hasHole, knownParts } from '../../holes';
import { literalSource } from '../../routes/dialects';
import { withoutTrailingSlash } from '../../routes/url';
import { isUnset, itemsOf, knownText, singlesOf, type Single } from '../../values';
import { placeOf } from '../place';
import { customRoute, type CustomRoute, type Traits, type Unread } from '../route';
import { isFromEnvironment, nodeOf, unreadValue, type ConfigValues } from './config-values';

const PHASES = ['beforeFiles', 'afterFiles', 'fallback'] as const;

type Key = 'rewrites' | 'redirects' | 'exportPathMap';

/** The rewrites and redirects of next.config, and what could not be read of them. */
export function readCustomRoutes(values: ConfigValues): {
  routes: CustomRoute[];
  unread: Unread[];
} {
  const routes: CustomRoute[] = [];
  const unread: Unread[] = [];

  const addSource = (key: Key, value: Single, traits: Traits): void => {
    const text = value.kind === 'text' ? value.text : '';
    const parts = knownParts(text);
    // Holes beside a name of its own are wildcards. Alone, they would make the source match everything.
    const isNamed = /[^/]/.test(parts.join('').replace(/:\w+|\(.*\)|[*+?]/g, ''));
    if (!text || (hasHole(text) && !isNamed)) {
      unread.push({ ...unreadValue(key, value), ignored: isFromEnvironment(value) });
      return;
    }
    const route = customRoute(parts.join('(.*)'), { ...placeOf(nodeOf(value)), ...traits });
    if (route.source.isValid) routes.push(route);
    else
      unread.push({
        key,
        why: `'${route.pattern}' is not a valid source`,
        file: route.file,
        line: route.line,
        ignored: true,
      });
  };

  const addEntry = (key: Key, entry: Single, phase: CustomRoute['phase']): void => {
    const mayBeFalse = (name: string): boolean =>
      values
        .member(entry, name)
        .some((value) => value.kind === 'primitive' && value.value === false);
    const isConditionalOn = (name: string): boolean =>
      values.member(entry, name).every((value) => value.kind === 'list' && value.items.length > 0);
    const destinations = values.member(entry, 'destination');
    const traits: Traits = {
      kind: key === 'redirects' ? 'redirect' : 'rewrite',
      destination: destinations.length === 1 ? knownText(destinations[0]) : undefined,
      phase,
      conditional: isConditionalOn('has') || isConditionalOn('missing'),
      outsideBasePath: mayBeFalse('basePath'),
      spellsLocale: mayBeFalse('locale'),
    };
    for (const source of values.member(entry, 'source')) addSource(key, source, traits);
  };

  const addList = (key: Key, list: Single, phase?: CustomRoute['phase']): void => {
    const entries = list.kind === 'list' ? itemsOf(list).flatMap(singlesOf) : [list];
    for (const entry of new Set(entries)) {
      if (entry.kind === 'object') addEntry(key, entry, phase);
      else if (!isUnset(entry)) unread.push(unreadValue(key, entry));
    }
  };

  for (const result of values.results('redirects')) addList('redirects', result);
  for (const result of values.results('rewrites')) {
    const hasPhases =
      result.kind === 'object' &&
      [...result.cells.keys()].every((key) => PHASES.some((phase) => phase === key));
    if (!hasPhases) addList('rewrites', result, 'afterFiles');
    else
      for (const phase of PHASES)
        for (const list of values.member(result, phase)) addList('rewrites', list, phase);
  }
  for (const result of values.results('exportPathMap')) {
    // Its keys are files that a static host serves.
    const traits: Traits = {
      kind: 'rewrite',
      phase: 'afterFiles',
      isInFront: true,
      ...placeOf(nodeOf(result)),
    };
    const isObject = result.kind === 'object';
    if (isObject)
      for (const key of result.cells.keys())
        routes.push(
          customRoute(withoutTrailingSlash(key), traits, literalSource(withoutTrailingSlash(key))),
        );
    if (isObject ? result.otherKeys : !isUnset(result)) {
      unread.push({
        key: 'exportPathMap',
        why: 'its paths are only known at run time',
        ...placeOf(nodeOf(result)),
      });
    }
  }
  for (const source of values.plugins.routes.flatMap(singlesOf)) {
    addSource('rewrites', source, { kind: 'rewrite', phase: 'afterFiles' });
  }
  return { routes, unread };
}
