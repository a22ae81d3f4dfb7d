return new OrientationFilter.FilterCommand().Parse(args).Invoke();
