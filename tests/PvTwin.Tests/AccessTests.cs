using Alba;

namespace PvTwin.Tests;

public sealed class AccessTests(SharedService shared) : ApiTest(shared)
{
    [Theory]
    [InlineData(null)]
    [InlineData("pvt_wrong")]
    public async Task Without_a_valid_key_there_is_no_way_in(string? key) =>
        (await Service.As(key).GetAsync("/v1/systems")).Expect(401).Text("detail").ShouldContain("Bearer");

    [Theory]
    [InlineData("/health")]
    [InlineData("/openapi/v1.json")]
    [InlineData("/docs/")]
    public Task Open_routes_need_no_key(string path) =>
        Service.Host.Scenario(request =>
        {
            request.Get.Url(path);
            request.StatusCodeShouldBeOk();
        });

    [Fact]
    public async Task Only_the_admin_makes_accounts_and_none_of_them_is_an_admin()
    {
        (await Owner.PostAsync("/v1/accounts", new { name = "Next", role = "owner" })).Expect(403);
        (await Service.Admin.PostAsync("/v1/accounts", new { name = "Next", role = "admin" }))
            .Expect(400)
            .Text("field")
            .ShouldBe("role");
        (await (await Service.NewAccountAsync("utility")).ReadAsync("/v1/account")).Text("role").ShouldBe("utility");
    }

    [Fact]
    public async Task A_key_is_stored_only_as_its_hash()
    {
        Task<long> RowsWith(string sql) =>
            Service.SqlAsync<long>($"select count(*) from pvtwin.mt_doc_api_key k where strpos(k::text, {sql}) > 0");

        (await RowsWith($"'{Owner.Key}'")).ShouldBe(0);
        (await RowsWith($"encode(sha256('{Owner.Key}'), 'hex')")).ShouldBe(1);
    }

    [Fact]
    public async Task Another_accounts_system_looks_like_one_that_does_not_exist()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var routes = (await Owner.ReadAsync("/openapi/v1.json"))["paths"]!
            .AsObject()
            .Where(route => route.Key.StartsWith("/v1/systems/{id}", StringComparison.Ordinal))
            .SelectMany(route =>
                route
                    .Value!.AsObject()
                    .Select(verb => (Method: HttpMethod.Parse(verb.Key), Tail: route.Key["/v1/systems/{id}".Length..]))
            )
            .ToList();
        var missing = await Owner.GetAsync($"/v1/systems/{Guid.NewGuid()}");

        missing.Expect(404);
        routes.Count.ShouldBeGreaterThan(8);
        foreach (var stranger in new[] { await Service.NewAccountAsync("installer"), Service.Admin })
        {
            foreach (var (method, tail) in routes)
            {
                (await stranger.SendAsync(method, system + tail, method == HttpMethod.Get ? null : "{}")).ShouldBe(
                    missing,
                    $"{method} {tail}"
                );
            }

            (await stranger.ReadAsync("/v1/systems")).Items().ShouldBeEmpty();
        }
    }
}
