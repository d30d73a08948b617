using PvTwin.Core.Http;
using PvTwin.Fleet;
using PvTwin.Model.Fleet;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Installers;

/// <summary>The systems that yield least against their neighbours, and how each battery model ages.</summary>
public sealed partial class ComparisonPage
{
    private const int SystemsShown = 10;

    /// <summary>Below this share of its neighbours' yield, a system probably has a fault.</summary>
    private const double AlarmingYieldShare = 0.8;

    /// <summary>The address's parameter that asks for the battery models, and not the yields, as a file.</summary>
    private const string ListParameter = "of";

    private Page<FleetYield> yields = null!;
    private List<BatteryModelFade> batteryModels = [];

    public override string Title => Say(ComparisonPageWords.Title());

    private List<Bar> YieldBars => field ??= [.. yields.Items.Where(system => system.Yield is not null).Select(BarOf)];

    private string BatteryModelsCsvAddress => Request.With(("format", "csv"), (ListParameter, "batteries"));

    private string[] BatteryModelHeads =>
        [
            Say(ComparisonPageWords.ModelColumn()),
            Say(ComparisonPageWords.MeasuredColumn()),
            Say(ComparisonPageWords.AgeColumn()),
            Say(ComparisonPageWords.HealthColumn()),
            Say(ComparisonPageWords.FadeColumn()),
            Say(ComparisonPageWords.WarrantedFadeColumn()),
            Say(ComparisonPageWords.AtRiskColumn()),
        ];

    public override async Task LoadAsync()
    {
        var query = new YieldsQuery { Limit = SystemsShown, Format = Format };
        yields = await CompareFleet.YieldsAsync(Request.Caller, query, Request.Context);
        batteryModels = await CompareFleet.BatteryModelsAsync(Request.Caller, Request.Context);

        if (WantsCsv)
        {
            Answer = Request.Asked(ListParameter) is null
                ? FleetLists.Answer(yields, Format, "yields")
                : Download.Of(batteryModels, Format, "battery-models");
        }
    }

    private Bar BarOf(FleetYield system)
    {
        var share = system.Yield!.AdjustedShare;
        return new Bar(system.SystemName, share, L.Percent(share))
        {
            IsAlarming = share < AlarmingYieldShare,
            Link = $"/systems/{system.SystemId}/energy",
        };
    }

    private string[] CellsOf(BatteryModelFade model)
    {
        var batteriesAtRisk = model.BelowWarranty + model.HeadingBelowWarranty;
        return
        [
            model.Model ?? Say(ComparisonPageWords.UnknownModel()),
            Say(ComparisonPageWords.MeasuredOfAll(model.Measured, model.Batteries)),
            L.Years(model.AgeYears),
            L.Percent(model.StateOfHealth),
            L.Percent(model.FadePerYear, decimals: 1),
            L.Percent(model.WarrantedFadePerYear, decimals: 1),
            $"{batteriesAtRisk}",
        ];
    }
}
