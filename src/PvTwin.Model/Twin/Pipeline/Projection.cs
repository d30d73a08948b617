using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>
/// A system's past and future: a pure function of its stream, the market data and the date. This is the public face of
/// <see cref="OutlookPipeline"/>. Only one thread may use it at a time.
/// </summary>
public sealed class Projection
{
    public const int MaxSupposedEvents = OutlookInputs.MaxSupposedEvents;

    private readonly Lazy<Outlook> outlook;

    /// <exception cref="InvalidInputException">The day or a supposed event is not admissible.</exception>
    public Projection(SystemState state, Viewpoint view)
    {
        Today = view.Today;
        Supposed = view.Supposed;
        (Scenario, outlook) = OutlookPipeline.Run(OutlookInputs.Of(state, view));
    }

    /// <summary>The advice and the ranges are worked out when this is first read.</summary>
    public Outlook Outlook => outlook.Value;

    /// <summary>Unrounded, in order of date.</summary>
    public IReadOnlyList<LedgerLine> Ledger => Scenario.Value.Ledger;

    internal Scenario Scenario { get; }

    /// <summary>With the supposed events.</summary>
    internal PvSystem System => Scenario.System;

    internal MeteredPast Past => Scenario.House.Past;

    internal DateOnly AsOf => Scenario.AsOf;

    internal DateOnly Today { get; }

    internal IReadOnlyList<OwnerEvent> Supposed { get; }
}
