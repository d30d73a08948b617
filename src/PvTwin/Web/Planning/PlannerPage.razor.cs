using System.Text.Json.Nodes;
using PvTwin.Appraisals;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Planning;

/// <summary>Compares sizes of modules and battery for a house that has no system yet. It stores nothing.</summary>
public sealed partial class PlannerPage
{
    private const string HouseFields =
        "site! commissionedOn! arrays[0].peakKwp! annualConsumptionKwh! tariff.priceEurPerKwh! "
        + "arrays[0].tiltDeg arrays[0].azimuthDeg load.heatPumpKwhPerYear load.carKwhPerYear feedInEurPerKwh";

    private const string QuoteFields = "quote.fixedEur! quote.eurPerKwp! quote.batteryEurPerKwh!";

    private Form form = null!;

    /// <summary>The highest net present value first.</summary>
    private IReadOnlyList<SizedSystem> sizes = [];

    /// <summary>The size that is shown in detail; null until the form is sent and accepted.</summary>
    private SizedSystem? chosen;

    /// <summary>That of the chosen size.</summary>
    private Projection projection = null!;

    public override string Title => Say(PlannerPageWords.Title());

    public override string Lead => Say(PlannerPageWords.Lead());

    private SizedSystem Best => sizes[0];

    private Message Verdict =>
        Best.NpvEur > 0 ? PlannerPageWords.BestSize(NameOf(Best)) : PlannerPageWords.NoSizePays();

    /// <summary>The form needs a title only when results stand above it.</summary>
    private string? FormTitle => chosen is null ? null : Say(PlannerPageWords.FormTitle());

    public override async Task LoadAsync()
    {
        var example = new
        {
            CommissionedOn = Request.Context.Today,
            Arrays = new[] { new { PeakKwp = 12 } },
            AnnualConsumptionKwh = 4000,
            Tariff = new { PriceEurPerKwh = 0.32 },
            Quote = new PriceQuote(FixedEur: 3000, EurPerKwp: 1100, BatteryEurPerKwh: 500),
        };
        form = new Form(Request, "plan", $"{HouseFields} {QuoteFields}", isQuestion: true).Showing(example);

        if (form.IsSent)
        {
            await Request.AttemptAsync(CompareSizesAsync);
        }
    }

    private static bool IsQuoteField(string path) => path.StartsWith("quote.", StringComparison.Ordinal);

    private async Task CompareSizesAsync()
    {
        var plan = ReadPlan();
        plan.Validate();

        var compared = await AppraisalOperations.SizeAsync(plan.AllSizes(), Request.Context);
        sizes = compared.Items;

        var askedKey = Request.Asked(SizeGrid.SizeParameter);
        var size = sizes.FirstOrDefault(candidate => SizeGrid.KeyOf(candidate) == askedKey) ?? Best;
        var appraisal = new Appraisal { System = plan.WithSize(size.PeakKwp, size.BatteryUsableKwh) };
        projection = await appraisal.ProjectAsync(Request.Context);
        chosen = size;

        if (WantsCsv)
        {
            Answer = Download.Of(sizes, ListFormat.Csv, "sizes");
        }
    }

    private PlannedSystem ReadPlan()
    {
        // A system must have a name and a price. The form asks for neither, and each size gets its own price.
        var placeholders = new JsonObject
        {
            ["name"] = "Plan",
            ["investment"] = new JsonObject { ["pvGrossEur"] = 0 },
        };
        var json = form.Json(onto: placeholders);
        json.Remove("quote", out var quote);
        return new PlannedSystem(json.As<SystemSpec>(), quote!.As<PriceQuote>());
    }

    private Message NameOf(SizedSystem size)
    {
        var peakPower = L.Exact(size.PeakKwp, "kWp", most: 2);
        return size.BatteryUsableKwh == 0
            ? PlannerPageWords.SizeWithoutBattery(peakPower)
            : PlannerPageWords.SizeWithBattery(peakPower, L.Exact(size.BatteryUsableKwh, "kWh"));
    }

    private string PaybackOf(SizedSystem size) =>
        size.PaybackYears is null ? Say(PlannerPageWords.NeverPaysBack()) : L.Years(size.PaybackYears);
}
