using System.Text.Json.Nodes;
using PvTwin.Appraisals;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Planning;

public sealed partial class PlannerPage
{
    private const int Rows = 8;

    private static readonly double[] BatteryKwh = [0, 2.5, 5, 7.5, 10, 15];

    private Form form = null!;
    private IReadOnlyList<SizedSystem> sizes = [];
    private SizedSystem? chosen;
    private Projection projection = null!;

    public override string Title => T("Plan a system", "Eine Anlage planen");

    public override string Lead =>
        T(
            "Compare sizes of modules and battery before you buy. Nothing is stored.",
            "Vergleichen Sie Modul- und Speichergrößen vor dem Kauf. Nichts wird gespeichert."
        );

    public override Task LoadAsync()
    {
        form = new Form(
            Request,
            "plan",
            "site! commissionedOn! arrays[0].peakKwp! annualConsumptionKwh! tariff.priceEurPerKwh! arrays[0].tiltDeg arrays[0].azimuthDeg "
                + "load.heatPumpKwhPerYear load.carKwhPerYear feedInEurPerKwh quote.fixedEur! quote.eurPerKwp! quote.batteryEurPerKwh!",
            isQuestion: true
        ).Showing(
            new
            {
                CommissionedOn = Request.Context.Today,
                Arrays = new[] { new { PeakKwp = 12 } },
                AnnualConsumptionKwh = 4000,
                Tariff = new { PriceEurPerKwh = 0.32 },
                Quote = new Quote(3000, 1100, 500),
            }
        );
        return form.IsSent ? Request.AttemptAsync(CompareAsync) : Task.CompletedTask;
    }

    private static string Key(SizedSystem size) =>
        FormattableString.Invariant($"{size.PeakKwp}-{size.BatteryUsableKwh}");

    private async Task CompareAsync()
    {
        var json = form.Json(
            new()
            {
                ["name"] = "Plan",
                ["investment"] = new JsonObject { ["pvGrossEur"] = 0 },
            }
        );
        json.Remove("quote", out var prices);
        var (house, quote) = (json.As<SystemSpec>(), prices!.As<Quote>());
        Require.Between(quote.FixedEur, 0, 100_000, "quote.fixedEur", "euros");
        Require.Between(quote.EurPerKwp, 100, 5000, "quote.eurPerKwp", "euros");
        Require.Between(quote.BatteryEurPerKwh, 50, 5000, "quote.batteryEurPerKwh", "euros");
        var mostKwp = house.Arrays[0].PeakKwp;
        Require.Between(mostKwp, 1, 100, "arrays[0].peakKwp", "kilowatts peak");

        SystemSpec Sized(double kwp, double kwh) =>
            house with
            {
                Arrays = [house.Arrays[0] with { PeakKwp = kwp }],
                Battery = kwh > 0 ? new BatterySpec { UsableKwh = kwh } : null,
                Investment = new Investment
                {
                    PvGrossEur = quote.PvEur(kwp),
                    BatteryGrossEur = kwh > 0 ? quote.BatteryEurPerKwh * (decimal)kwh : null,
                },
                Tax = new TaxSpec { VatRegime = VatRegime.SmallBusiness },
                Assumptions = new AssumptionSpec { BatteryPriceEurPerKwh = quote.BatteryEurPerKwh },
            };
        var request = new SizingRequest
        {
            PeakKwp =
            [
                .. Enumerable
                    .Range(2, Rows - 1)
                    .Select(row => row == Rows ? mostKwp : Math.Round(mostKwp * row / Rows, 1))
                    .Distinct(),
            ],
            BatteryUsableKwh = BatteryKwh,
            PvPrices = [new(0.1, quote.PvEur(0.1)), new(100, quote.PvEur(100))],
            BatteryPrices = [new(1, quote.BatteryEurPerKwh)],
        };
        sizes = (
            await AppraisalOperations.SizeAsync(
                new SizingAppraisal { System = Sized(mostKwp, 0), Sizing = request },
                Request.Context
            )
        ).Items;
        var size = sizes.FirstOrDefault(candidate => Key(candidate) == Request.Asked("size")) ?? sizes[0];
        projection = await new Appraisal { System = Sized(size.PeakKwp, size.BatteryUsableKwh) }.ProjectAsync(
            Request.Context
        );
        (chosen, Answer) = (size, WantsCsv ? Download.Of(sizes, ListFormat.Csv, "sizes") : null);
    }

    private string Name(SizedSystem size) =>
        L.Exact(size.PeakKwp, "kWp", 2)
        + (
            size.BatteryUsableKwh == 0
                ? T(" without a battery", " ohne Speicher")
                : T(
                    $" with a battery of {L.Exact(size.BatteryUsableKwh, "kWh")}",
                    $" mit {L.Exact(size.BatteryUsableKwh, "kWh")} Speicher"
                )
        );

    private sealed record Quote(decimal FixedEur, decimal EurPerKwp, decimal BatteryEurPerKwh)
    {
        public decimal PvEur(double kwp) => FixedEur + (EurPerKwp * (decimal)kwp);
    }
}
