import { Options } from '../../components/options/Options.tsx';
import { mount } from '../../components/ui/mount.tsx';
import { preloadFeeds } from '../../components/ui/useFeeds.ts';

preloadFeeds();
mount(<Options />);
