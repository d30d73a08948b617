namespace PvTwin.Model.Batteries;

/// <summary>
/// How a battery ages where nothing is measured, and when it stops: at that health or that age, whichever is first.
/// </summary>
internal readonly record struct Ageing(Wear Wear, double EndOfLifeHealth, double LifeYears);
