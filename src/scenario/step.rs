//! The list of pictures, each with its type of frame.

use serde::Serialize;

use crate::goal::complement::ComplementFrame;
use crate::goal::dichotomy::DichotomyFrame;
use crate::goal::least_cut::LeastCutFrame;
use crate::model::Observer;
use crate::plan::exact::{CoreFrame, SearchFrame};
use crate::plan::greedy::GreedyFrame;
use crate::plan::mixed::MixedFrame;
use crate::plan::pairs::PairsFrame;
use crate::plan::romanovskii::RomanovskiiFrame;

macro_rules! pictures {
    ($($picture:ident($frame:ty),)+) => {
        /// One step of a run, as the name of a picture and all that it needs to be drawn.
        ///
        /// Frames follow the page's pictures, so they are not part of the stable API: serialise
        /// a step to read it.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[serde(transparent)]
        pub struct Step(Drawn);

        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "Step"))]
        #[serde(tag = "picture", content = "frame", rename_all = "camelCase")]
        #[allow(clippy::large_enum_variant, reason = "only a window of steps is ever held")]
        enum Drawn {
            $($picture($frame),)+
        }

        /// A frame of any picture.
        pub(super) trait Frame {
            fn into_step(self) -> Step;
        }

        $(impl Frame for $frame {
            fn into_step(self) -> Step {
                Step(Drawn::$picture(self))
            }
        })+

        /// An observer of every method.
        pub(super) trait Watcher: $(Observer<$frame> +)+ {}

        impl<O: $(Observer<$frame> +)+> Watcher for O {}
    };
}

pictures! {
    Greedy(GreedyFrame),
    Pairs(PairsFrame),
    Mixed(MixedFrame),
    Romanovskii(RomanovskiiFrame),
    Core(CoreFrame),
    Search(SearchFrame),
    Dichotomy(DichotomyFrame),
    Complement(ComplementFrame),
    LeastCut(LeastCutFrame),
}
