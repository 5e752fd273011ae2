//! Line icons, each on a grid of 20 by 20.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    First,
    Back,
    Play,
    Pause,
    Forward,
    Last,
    Undo,
    Redo,
    ZoomIn,
    ZoomOut,
    Fit,
    Close,
    More,
    Enlarge,
    Shrink,
    Fold,
    List,
    QrCode,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::First => "M5 5v10M14 5l-5 5 5 5",
            Self::Back => "M12.5 5l-5 5 5 5",
            Self::Play => "M7 4.5v11l9-5.5z",
            Self::Pause => "M6 5h1.5v10H6zM12.5 5H14v10h-1.5z",
            Self::Forward => "M7.5 5l5 5-5 5",
            Self::Last => "M15 5v10M6 5l5 5-5 5",
            Self::Undo => "M7 4L3.5 7.5 7 11M4 7.5h8a4 4 0 010 8H8",
            Self::Redo => "M13 4l3.5 3.5L13 11M16 7.5H8a4 4 0 000 8h4",
            Self::ZoomIn => "M5 10h10M10 5v10",
            Self::ZoomOut => "M5 10h10",
            Self::Fit => "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
            Self::Close => "M6 6l8 8M14 6l-8 8",
            Self::More => "M4 10h1M9.5 10h1M15 10h1",
            Self::Enlarge => "M11.5 4H16v4.5M16 4l-4.5 4.5M8.5 16H4v-4.5M4 16l4.5-4.5",
            Self::Shrink => "M16 8.5h-4.5V4M11.5 8.5L16 4M4 11.5h4.5V16M8.5 11.5L4 16",
            Self::Fold => "M5 6l5 5 5-5M5 15h10",
            Self::List => "M4 5.5h12M4 10h12M4 14.5h12",
            Self::QrCode => {
                "M3 3h5v5H3zM12 3h5v5h-5zM3 12h5v5H3zM12 12h1M16 12h1v2M12 15v2h2M17 17h0"
            }
        }
    }

    pub fn view(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d={self.path()}/></svg> }
    }
}

/// A button that is disabled if it has nothing to do.
pub fn icon_button(
    icon: Icon,
    name: &'static str,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    let onclick = onclick.into();
    let class = classes!("quiet", matches!(icon, Icon::Play | Icon::Pause).then_some("primary"));
    html! {
        <button {class} aria-label={name} title={name} disabled={onclick.is_none()} {onclick}>
            {icon.view()}
        </button>
    }
}
