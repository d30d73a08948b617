using PvTwin.Formats.Meters;
using PvTwin.Identity;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Sharing;
using PvTwin.Sources;
using PvTwin.Streams;
using PvTwin.Systems;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Owners;

public sealed partial class SettingsPage
{
    private static readonly string[] SensorChannels =
    [
        "generation",
        "gridImport",
        "gridExport",
        "batteryCharge",
        "batteryDischarge",
    ];

    private Form grant = null!,
        connect = null!,
        handOver = null!,
        erase = null!;
    private IReadOnlyList<GrantView> grants = [];
    private SourceView? source;
    private InvitationView? invitation;
    private (string Label, string Value, string Hint)? secret;

    public override string Title => T("Settings", "Einstellungen");

    protected override bool LooksBack => false;

    public override async Task ActAsync(string action)
    {
        var caller = Request.Caller;
        switch (action)
        {
            case "leave":
                await RevokeAsync(caller.AccountId.ToString(), null, "/");
                break;
            case "revokeRead" or "revokeManage" or "revokeResearch":
                await RevokeAsync(
                    Request.Typed("subject") ?? "",
                    Enum.Parse<AccessLevel>(action["revoke".Length..]),
                    null
                );
                break;
            case "pushKey":
                var made = await Request.WriteAsync(context =>
                    KeyOperations.CreateAsync(caller, new CreateKey("Logger", Record.Id), context)
                );
                var address = $"{Request.Origin}/v1{Home}/readings";
                secret = (
                    T("The logger's key", "Schlüssel des Datenloggers"),
                    made.ApiKey,
                    T(
                        $"It is shown only now. The logger posts to {address}",
                        $"Er wird nur jetzt gezeigt. Der Datenlogger sendet an {address}"
                    )
                );
                break;
            default:
                await ActAsOwnerAsync(action, Owned);
                break;
        }
    }

    public override async Task LoadAsync()
    {
        if (IsOwner)
        {
            grants = (await GrantOperations.ListAsync(Owned, Request.Context)).Items;
            source = await SourceOperations.FindAsync(Owned, Request.Context);
            var offer = await InvitationOperations.FindAsync(Owned, Request.Context);
            invitation = offer?.ExpiresAt > Request.Context.Now ? offer : null;
        }
    }

    protected override void MakeForms()
    {
        grant = new Form(Request, "grant", "accountId! access!");
        connect = new Form(
            Request,
            "source",
            $"url! layout! database organization influxToken username password {string.Join(' ', SensorChannels.Select(name => "sensors." + name))}"
        );
        handOver = new Form(Request, "handOver", "keptAccess!").Showing(
            new { KeptAccess = Request.Caller.Role == Role.Installer ? KeptAccess.Manage : KeptAccess.None }
        );
        erase = new Form(Request, "eraseSystem", "confirm!");
    }

    private async Task ActAsOwnerAsync(string action, Owned target)
    {
        switch (action)
        {
            case "grant":
                var wish = grant.Json();
                grant.Require(
                    Guid.TryParse($"{wish["accountId"]}", out var holderId),
                    "accountId",
                    T("This is no account's id.", "Das ist keine Kennung eines Kontos.")
                );
                var access = new GrantAccess(holderId, wish["access"]!.As<AccessLevel>());
                await RecordAsync(
                    (_, context) => GrantOperations.GrantAsync(target, access, context),
                    T("Shared.", "Geteilt.")
                );
                break;
            case "source":
                await Request.WriteAsync(context => SourceOperations.SetAsync(target, ReadSource(), context));
                Done(
                    T(
                        "The source is set. Its history is being pulled.",
                        "Die Quelle ist eingerichtet. Ihre Historie wird abgerufen."
                    )
                );
                break;
            case "disconnect":
                await Request.WriteAsync(context => SourceOperations.RemoveAsync(target, context));
                Done(
                    T("The source is removed. Its readings stay.", "Die Quelle ist entfernt. Ihre Messwerte bleiben.")
                );
                break;
            case "handOver":
                var offer = await Request.WriteAsync(context =>
                    InvitationOperations.CreateAsync(target, handOver.Read<Invite>(), context)
                );
                secret = (
                    T("Invitation link", "Einladungslink"),
                    $"{Request.Origin}/invitation/{offer.Token}",
                    T(
                        "Send it to the new owner. It works once, within 30 days.",
                        "Senden Sie ihn an die Person, die übernimmt. Er gilt einmal, innerhalb von 30 Tagen."
                    )
                );
                break;
            case "withdraw":
                await Request.WriteAsync(context => InvitationOperations.WithdrawAsync(target, context));
                Done(T("The invitation is withdrawn.", "Die Einladung ist zurückgezogen."));
                break;
            case "eraseSystem":
                erase.Require(
                    $"{erase.Json()["confirm"]}" == Spec.Name.Trim(),
                    "confirm",
                    T("This is not the system's name.", "Das ist nicht der Name der Anlage.")
                );
                await Request.WriteAsync(context => EraseSystem.RunAsync(target, context));
                Done(T("The system is erased.", "Die Anlage ist gelöscht."), address: "/");
                break;
        }
    }

    private async Task RevokeAsync(string accountId, AccessLevel? access, string? address)
    {
        await Request.WriteAsync(context =>
            GrantOperations.RevokeAsync(Target, accountId, new RevokeQuery(access), context)
        );
        Done(T("The access has ended.", "Der Zugriff ist beendet."), address: address);
    }

    /// <summary>Home Assistant's sensors are taken to be counters in kWh, as its energy dashboard uses them.</summary>
    private SetSource ReadSource()
    {
        var json = connect.Json();
        json.Remove("influxToken", out var token);
        json.Remove("sensors", out var sensors);
        var given = json.As<SetSource>() with { Token = token?.ToString() };
        List<SeriesSpec> series =
        [
            .. JsonPath
                .Leaves(sensors)
                .Select(sensor => new SeriesSpec
                {
                    Channel = Enum.Parse<Channel>(sensor.Path, ignoreCase: true),
                    EntityId = sensor.Value.ToString(),
                    Unit = Unit.Kwh,
                }),
        ];
        connect.Require(
            given.Layout == SourceLayout.HomeAssistant == series.Count > 0,
            "sensors.generation",
            T(
                "Name at least one sensor for Home Assistant, and none for SOLECTRUS.",
                "Nennen Sie für Home Assistant mindestens einen Sensor, für SOLECTRUS keinen."
            )
        );
        return given with { Series = series };
    }
}
