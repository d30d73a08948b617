using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A heat pump or an electric car, on top of the household's load.</summary>
internal sealed record Consumer(DateOnly From, ConsumerKind Kind, double KwhPerYear);
