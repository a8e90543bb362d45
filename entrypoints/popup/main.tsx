// The popup has one style sheet, in the order of these imports.
import '../../components/ui/base.css';
import { Popup } from '../../components/popup/Popup.tsx';
import { mount } from '../../components/ui/mount.tsx';
import { t } from '../../lib/browser/i18n.ts';
import '../../components/popup/popup.css';

// popup-start.ts began this reading, so that the first render has the items.
void firstView.then((first) => mount(<Popup first={first} />));
// The first message waits for the browser to send them all, which it can do while the database is read.
document.title = t('extension.name');
