using PvTwin.Core.Http;
using PvTwin.Fleet;
using PvTwin.Model.Fleet;
using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>A card for each system that the account may read.</summary>
public sealed partial class SystemsPage
{
    private const int SystemsPerPage = 48;

    private Page<FleetItem> systems = null!;

    public override string Title => Say(SystemsPageWords.Title());

    public override async Task LoadAsync()
    {
        var query = new FleetQuery { Cursor = Request.Asked("cursor"), Limit = SystemsPerPage };
        systems = await ListFleet.PageAsync(Request.Caller, query, Request.Context);
    }

    private Message SizeAndStart(FleetSummary summary) =>
        SystemsPageWords.SizeAndStart(L.Exact(summary.PeakKwp, "kWp", most: 2), L.Month(summary.CommissionedOn));
}
