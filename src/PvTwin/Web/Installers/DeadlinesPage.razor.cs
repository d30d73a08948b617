using PvTwin.Core.Http;
using PvTwin.Fleet;
using PvTwin.Web.Owners;

namespace PvTwin.Web.Installers;

/// <summary>The fleet's deadlines within a chosen number of months, the nearest first.</summary>
public sealed partial class DeadlinesPage
{
    private const int DefaultHorizonMonths = 24;

    private static readonly int[] HorizonsInMonths = [3, 12, DefaultHorizonMonths, 60];

    private int horizonMonths;
    private Page<FleetDeadline> deadlines = null!;

    public override string Title => Say(DeadlinesPageWords.Title());

    public override string Lead => Say(DeadlinesPageWords.Lead());

    public override async Task LoadAsync()
    {
        var askedMonths = Request.Asked("months");
        horizonMonths = HorizonsInMonths.FirstOrDefault(months => $"{months}" == askedMonths, DefaultHorizonMonths);

        var query = new DeadlinesQuery
        {
            Months = horizonMonths,
            Cursor = Request.Asked("cursor"),
            Format = Format,
        };
        deadlines = await ListDeadlines.PageAsync(Request.Caller, query, Request.Context);

        if (WantsCsv)
        {
            Answer = FleetLists.Answer(deadlines, Format, "deadlines");
        }
    }

    private static string AddressOfFigures(FleetDeadline deadline) =>
        $"/systems/{deadline.SystemId}{AlertActions.PartFor(deadline.Kind)}";

    private (string Label, string Href, bool IsCurrent) ChipFor(int months) =>
        (Say(DeadlinesPageWords.Horizon(months)), $"/fleet/deadlines?months={months}", months == horizonMonths);

    private string TimeUntil(FleetDeadline deadline) => L.Distance(Request.Context.Today, deadline.DueOn);
}
