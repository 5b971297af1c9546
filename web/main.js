// Starts the page. It restores the state (state/), lets each part of the page follow that state
// (views/, story/ and homework/), and then starts Python (engine/).
import { boot } from "./boot.js";
import { isSandboxed } from "./engine/assets.js";
import { showHomework, takeHandIns } from "./homework/index.js";
import { restoreAndKeep } from "./state/keep.js";
import { state, watch } from "./state/store.js";
import { engine, startWork } from "./state/work.js";
import { showPrediction } from "./steps/prediction.js";
import { showStory } from "./story/story.js";
import { showAncestor } from "./views/ancestor.js";
import { showAnswer } from "./views/answer.js";
import { showArrangement } from "./views/arrangement.js";
import { showBasis } from "./views/basis.js";
import { showControls } from "./views/controls.js";
import { showCopies } from "./views/copies.js";
import { showFigure } from "./views/figure.js";
import { showFiles } from "./views/files.js";
import { showForm } from "./views/form.js";
import { showGallery } from "./views/gallery.js";
import { showGene } from "./views/gene.js";
import { showInstead } from "./views/instead.js";
import { enableMenus } from "./views/menus.js";
import { enableNaming } from "./views/naming.js";
import { showPicker } from "./views/picker.js";
import { enablePointing } from "./views/pointing.js";
import { showPresenting } from "./views/presenting.js";
import { showProblem } from "./views/problem.js";
import { showResolution } from "./views/resolution.js";
import { showRooms } from "./views/rooms.js";
import { showSequences } from "./views/sequences.js";
import { showSharing } from "./views/sharing.js";
import { showStatus } from "./views/status.js";
import { showStepper } from "./views/stepper.js";
import { showTabs } from "./views/tabs.js";
import { showTerms } from "./views/terms.js";

await restoreAndKeep();
showRooms();
showPresenting();
showStatus();
showForm();
showCopies();
showPicker();
showFiles(takeHandIns);
showProblem();
showAnswer();
showBasis();
showResolution();
showSequences();
showTabs();
showControls();
showStepper();
showArrangement();
showAncestor();
showGene();
showFigure();
showInstead();
showPrediction();
showGallery();
showSharing();
showHomework();
showStory();
showTerms();
enableMenus();
enableNaming();
enablePointing();
startWork();
// Python's download waits for the first picture to be painted, unless the tab is in the background.
if (!document.hidden) await new Promise(requestAnimationFrame);
setTimeout(() => engine.start());

// The service worker keeps the site for use offline. It is registered only once Python is ready,
// so that its downloads do not slow down the first start.
let needsServiceWorker = boot.offline && !isSandboxed();
watch(["engine"], () => {
  if (!needsServiceWorker || state.engine.phase !== "ready") return;
  needsServiceWorker = false;
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
});
