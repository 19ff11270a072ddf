import type { TSESLint } from '@typescript-eslint/utils';
import { leavesPage } from '../checks/shallow';
import { attributeNamed, possibleLink } from '../sites/links';
import { routerCalledBy, routerSite } from '../sites/navigations';
import type { Site } from '../sites/site';
import { isWithin, memberPath, unwrap, writtenProperty, type Node } from '../syntax/ast';
import { truthiness } from '../values';
import { hasComment, type Edit } from './code-text';
import { createRule } from './create-rule';
import { LINK_OPTIONS } from './options';

/** The property or attribute that sets `shallow`, if it is written at the site. */
function writtenFlag({ node }: Site): Node | undefined {
  if (node.type === 'JSXOpeningElement') return attributeNamed(node, 'shallow');
  const options = node.type === 'CallExpression' ? node.arguments[2] : undefined;
  return options && writtenProperty(unwrap(options), 'shallow');
}

/** What to cut: the flag, and with it an options object and an `undefined` that only it needed. */
function rangeOf(
  flag: Node,
  site: Node,
  sourceCode: Readonly<TSESLint.SourceCode>,
): [number, number] | undefined {
  const endOfTokenBefore = (node: Node): number =>
    sourceCode.getTokenBefore(node)?.range[1] ?? node.range[0];
  const siblings: readonly Node[] =
    flag.parent?.type === 'ObjectExpression' ? flag.parent.properties : [];
  const index = siblings.indexOf(flag);
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  if (site.type !== 'CallExpression') return [endOfTokenBefore(flag), flag.range[1]];
  if (after) return [flag.range[0], after.range[0]];
  if (before) return [(sourceCode.getTokenBefore(flag) ?? flag).range[0], flag.range[1]];
  const [, as, options, extra] = site.arguments;
  if (!as || !options || extra || !isWithin(flag, options)) return undefined;
  const isPlaceholder =
    memberPath(as) === 'undefined' || (as.type === 'Literal' && as.value === null);
  const comma = sourceCode.getTokenBefore(isPlaceholder ? as : options);
  const isBare = comma?.value === ',' && sourceCode.getTokenBefore(options)?.value === ',';
  return isBare ? [comma.range[0], options.range[1]] : undefined;
}

export const noIneffectiveShallow = createRule({
  description: 'Disallow shallow routing to another page',
  recommended: false,
  hasSuggestions: true,
  options: LINK_OPTIONS,
  messages: {
    ineffective:
      "shallow works only within the current page, '{{page}}'. This leads to another page, so its data is fetched all the same. Remove shallow.",
    remove: 'Remove shallow.',
  },
  create(file) {
    const { reader, context } = file;
    if (!reader.file.text.includes('shallow')) return {};

    const isIneffective = (site: Site | undefined): site is Site => {
      const shallow = site?.shallow?.();
      if (site?.kind !== 'navigate' || !shallow || truthiness(shallow.value) !== true) return false;
      const page = file.pageAt(site.node);
      return (
        page !== undefined &&
        file.targets
          .pairsAt(site)
          .every(({ value: { href, as } }) =>
            file
              .apps(site.node)
              .every(
                (app) =>
                  href &&
                  !(as === 'unknown' && app.others.middleware) &&
                  leavesPage(href, as === 'unknown' ? undefined : as, page, app),
              ),
          )
      );
    };

    const check = (site: Site | undefined): void => {
      if (!isIneffective(site)) return;
      const flag = writtenFlag(site);
      const range = flag && rangeOf(flag, site.node, context.sourceCode);
      const edit: Edit | undefined =
        range && !hasComment(context.sourceCode, ...range) ? { range, text: '' } : undefined;
      context.report({
        node: flag ?? site.shallow?.()?.node ?? site.node,
        messageId: 'ineffective',
        data: { page: file.pageAt(site.node) },
        suggest: edit ? [{ messageId: 'remove', fix: () => edit }] : [],
      });
    };

    return {
      CallExpression(node) {
        const router = node.arguments.length > 2 ? routerCalledBy(node, file.routers) : undefined;
        if (router) check(routerSite(node, router, reader));
      },
      JSXOpeningElement(node) {
        const link =
          attributeNamed(node, 'shallow') &&
          possibleLink(node, file.options.linkComponents, reader);
        if (link && isIneffective(link.unproven)) check(link.prove());
      },
    };
  },
});
