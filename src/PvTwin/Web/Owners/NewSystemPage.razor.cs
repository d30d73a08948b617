using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Owners;

/// <summary>Registers a system from the few facts on its invoice.</summary>
public sealed partial class NewSystemPage
{
    private const string RequiredFields = "name! commissionedOn! arrays[0].peakKwp! site! investment.pvGrossEur!";

    private const string ExtraFields =
        "tariff.priceEurPerKwh annualConsumptionKwh battery.usableKwh investment.batteryGrossEur "
        + "tax.vatRegime feedInEurPerKwh";

    private Form form = null!;

    public override bool IsNarrow => true;

    public override string Title => Say(NewSystemPageWords.Title());

    public override string Lead => Say(NewSystemPageWords.Lead());

    public override Task OpenAsync()
    {
        var suggested = new { Name = Say(NewSystemPageWords.SuggestedName()) };
        form = new Form(Request, "system", $"{RequiredFields} {ExtraFields}").Showing(suggested);
        return Task.CompletedTask;
    }

    public override async Task ActAsync(string action)
    {
        var spec = form.Read<SystemSpec>();
        var created = await Request.WriteAsync(context => RegisterSystem.RunAsync(Request.Caller, spec, context));
        Done(NewSystemPageWords.Added(), address: $"/systems/{created.Id}");
    }

    private static bool IsExtra(string path) => ExtraFields.Split(' ').Contains(path);
}
