import { agreesOnNavigations } from './agreement';
import { serve } from './real-next';

agreesOnNavigations(serve('manual', '/shop'), ["'/shop/contact'", "'/shop/contat'"]);
