//! Dragging the token along a move. The whole drag counts and not only its end, as parallel
//! transitions and loops end in the same place.

use ltsdist::unstable::figure::{Figure, Point};
use ltsdist::unstable::game::Move;

/// The share of a route after which letting go makes the move.
const FAR_ENOUGH: f64 = 0.4;
/// Letting go further than this from every route makes no move.
const MAX_ASIDE: f64 = 60.;

#[derive(Clone, Debug, PartialEq)]
pub struct TokenDrag {
    routes: Vec<Route>,
    /// Where the pointer has been, in the drawing.
    trail: Vec<Point>,
}

/// The line along which the token travels for one move.
#[derive(Clone, Debug, PartialEq)]
struct Route {
    /// The index of the offer that is this move, or that has its label.
    offer: usize,
    made: Move,
    /// The points run from the centre of the first state to that of the last. There is at least
    /// one.
    points: Vec<Point>,
    /// The sum of the distances between this route and the points of the trail.
    deviation: f64,
}

impl TokenDrag {
    /// Each of the `routes` is the index of an offer, one of its moves, and that move's transitions.
    pub fn new<'a>(
        figure: &Figure,
        routes: impl Iterator<Item = (usize, Move, &'a [usize])>,
    ) -> Self {
        let route = |(offer, made, transitions): (usize, Move, &[usize])| {
            let links = transitions.iter().filter_map(|&transition| figure.link(transition));
            let points = Vec::from_iter(links.flat_map(|link| link.stroke.track.samples()));
            (!points.is_empty()).then_some(Route { offer, made, points, deviation: 0. })
        };
        Self { routes: routes.filter_map(route).collect(), trail: Vec::new() }
    }

    pub fn follow(&mut self, pointer: Point) {
        for route in &mut self.routes {
            route.deviation += route.points[route.nearest(pointer)].distance(pointer);
        }
        self.trail.push(pointer);
    }

    /// The offer that the drag follows best, and where the token is on its way.
    pub fn place(&self) -> Option<(usize, Point)> {
        let pointer = *self.trail.last()?;
        let route = self.best_route(pointer)?;
        Some((route.offer, route.points[route.nearest(pointer)]))
    }

    /// The offer that is taken and the move that is made by letting go at `pointer`.
    pub fn dropped_on(&self, pointer: Point) -> Option<(usize, Move)> {
        let route = self.best_route(pointer)?;
        let nearest = route.nearest(pointer);
        let start = route.points[0];
        let reach = |points: &[Point]| points.iter().map(|p| p.distance(start)).fold(0., f64::max);
        let share = if route.end().distance(start) < 1. {
            // A loop ends where it began, so it counts how far out the token has been.
            reach(&self.trail) / reach(&route.points) / 2.
        } else {
            nearest as f64 / route.points.len() as f64
        };
        let is_on_route = route.points[nearest].distance(pointer) < MAX_ASIDE;
        (is_on_route && share >= FAR_ENOUGH).then_some((route.offer, route.made))
    }

    /// Finds the route that the drag follows best. The present place of the pointer counts most. Of
    /// two routes that share their beginning, the one that ends nearer wins.
    fn best_route(&self, pointer: Point) -> Option<&Route> {
        let misfit = |route: &Route| {
            route.deviation / self.trail.len().max(1) as f64
                + 3. * route.points[route.nearest(pointer)].distance(pointer)
                + 0.05 * route.end().distance(pointer)
        };
        self.routes.iter().min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
    }
}

impl Route {
    fn nearest(&self, point: Point) -> usize {
        let distance = |index: &usize| self.points[*index].distance(point);
        (0..self.points.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
    }

    fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }
}
