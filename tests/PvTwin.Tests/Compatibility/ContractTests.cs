using System.Text.Json;
using System.Text.Json.Nodes;

namespace PvTwin.Tests.Compatibility;

public sealed class ContractTests(SharedService shared) : ApiTest(shared)
{
    private static readonly string Committed = Path.Join(Repository.Root, "docs/openapi.json");

    public static TheoryData<string> Releases => [.. Release.Names];

    [Fact]
    public async Task The_committed_OpenAPI_document_is_the_one_that_is_served()
    {
        var served = await Owner.ReadAsync("/openapi/v1.json");
        if (Environment.GetEnvironmentVariable("PVTWIN_WRITE_OPENAPI") is not null)
        {
            var options = new JsonSerializerOptions
            {
                WriteIndented = true,
                Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            };
            await File.WriteAllTextAsync(
                Committed,
                served.ToJsonString(options) + "\n",
                TestContext.Current.CancellationToken
            );
        }

        var committed = await File.ReadAllTextAsync(Committed, TestContext.Current.CancellationToken);
        var isSame = JsonNode.DeepEquals(JsonNode.Parse(committed), served);
        isSame.ShouldBeTrue("Run: PVTWIN_WRITE_OPENAPI=1 scripts/test --filter ContractTests");
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task No_route_field_command_or_flag_of_a_release_is_broken(string name)
    {
        var release = new Release(name);
        var served = await Owner.ReadAsync("/openapi/v1.json");
        var frozen = release.Json("openapi.json");
        var faultsOfFrozenFile = ApiChanges.Breaking(frozen, release.ServedApi());

        ApiChanges.Breaking(release.ServedApi(), served).ShouldBeEmpty();
        ApiChanges.Breaking(frozen, served).Except(faultsOfFrozenFile).ShouldBeEmpty();
        release.Text("commands.txt").Split('\n').Except(Release.CommandLines()).ShouldBeEmpty();
    }

    [Fact]
    public async Task Every_kind_of_event_has_the_schema_that_the_discriminator_names()
    {
        var served = await Owner.ReadAsync("/openapi/v1.json");
        var schemas = served.Find("components.schemas")!.AsObject();
        var references = schemas.Find("OwnerEvent.discriminator.mapping")!.AsObject();

        references.Count.ShouldBeGreaterThan(20);
        references
            .Select(kind => $"{kind.Value}".Split('/')[^1])
            .ShouldBeSubsetOf(schemas.Select(schema => schema.Key));
    }

    [Theory]
    [InlineData("paths./v1/fleet", null, "GET /v1/fleet is gone")]
    [InlineData(
        "paths./v1/systems/{id}/outlook.get.parameters",
        "[]",
        "GET /v1/systems/{id}/outlook query.asOf is gone"
    )]
    [InlineData(
        "components.schemas.Outlook.properties.history",
        null,
        "GET /v1/systems/{id}/outlook 200.history is gone"
    )]
    [InlineData(
        "components.schemas.Outlook.properties.version.type",
        "['integer','null']",
        "GET /v1/systems/{id}/outlook 200.version may now be null"
    )]
    [InlineData("components.schemas.SystemSpec.required", "['tariff']", "POST /v1/systems body.tariff is now required")]
    [InlineData(
        "components.schemas.OwnerEvent.anyOf",
        "[{'properties':{'type':{'enum':['tariffChanged']}}}]",
        "POST /v1/systems/{id}/events body.priceEurPerKwh is gone"
    )]
    [InlineData(
        "components.schemas.CreateAccount.properties.role.enum",
        "['owner']",
        "POST /v1/accounts body.role lost the value installer"
    )]
    [InlineData("components.schemas.SystemSpec.properties.colour", "{'type':'string'}", null)]
    public async Task The_guard_tells_a_break_from_an_addition(string path, string? value, string? fault)
    {
        var before = await Owner.ReadAsync("/openapi/v1.json");
        var after = before.DeepClone();
        var lastDot = path.LastIndexOf('.');
        var parent = after.Find(path[..lastDot])!.AsObject();
        var field = path[(lastDot + 1)..];
        parent.Remove(field);
        if (value is not null)
        {
            parent[field] = JsonNode.Parse(value.Replace('\'', '"'));
        }

        ApiChanges
            .Breaking(before, after)
            .Where(found => fault is null || found == fault)
            .Distinct()
            .ShouldBe(fault is null ? [] : [fault]);
    }
}
