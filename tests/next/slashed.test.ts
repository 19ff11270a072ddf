import { agreesOnFields, agreesOnNavigations, listsWhatTheBuildLists } from './agreement';
import { serve } from './real-next';

const app = serve('slashed');

listsWhatTheBuildLists(app);
agreesOnNavigations(app, [
  "'/contact'",
  "'/contact/'",
  "'/contact.page'",
  "'/Card'",
  "{ pathname: '/products/[sku]/', query: { sku: 1 } }",
]);
agreesOnFields(app, ['/contact', '/products/7?a=1', '/products/v1.2/']);
