//! A setting has one spelling, which the command line, JSON and attributes share.

use std::{fmt, marker::PhantomData, str::FromStr};

use serde::{Deserializer, de};

use super::invalid::Invalid;

/// Serializes a type by its `Display` and deserializes it by its `FromStr`.
macro_rules! serde_as_text {
    ($type:ty) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                $crate::number::deserialize_text(source)
            }
        }
    };
}
pub(crate) use serde_as_text;

/// Gives each variant of an enum its public name, and the enum a list `ALL`.
macro_rules! spelled_by_name {
    ($type:ident, $what:literal, { $($variant:ident: $name:literal,)+ }) => {
        impl $type {
            /// Every variant, in the order of the manual.
            pub const ALL: &[Self] = &[$(Self::$variant),+];
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self { $(Self::$variant => $name),+ })
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::number::Invalid;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                match text {
                    $($name => Ok(Self::$variant),)+
                    _ => Err($crate::number::Invalid(format!(
                        "{} is not {}; choose from {}",
                        $crate::number::quote(text),
                        $what,
                        [$($name),+].join(", "),
                    ))),
                }
            }
        }

        $crate::number::serde_as_text!($type);
    };
}
pub(crate) use spelled_by_name;

/// Deserializes a type by its `FromStr`. A JSON number counts as the shortest decimal that spells
/// it, so `0.9` is 9/10.
pub fn deserialize_text<'de, T: FromStr<Err = Invalid>, D: Deserializer<'de>>(
    source: D,
) -> Result<T, D::Error> {
    // Binary formats cannot tell what comes next.
    if source.is_human_readable() {
        source.deserialize_any(Text(PhantomData))
    } else {
        source.deserialize_str(Text(PhantomData))
    }
}

struct Text<T>(PhantomData<T>);

impl<T: FromStr<Err = Invalid>> de::Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }
}
